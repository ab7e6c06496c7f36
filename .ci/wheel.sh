# The steps of .ci/run for Python and the native program. That is compiled once, for the release, and tested as the wheel installs it.

# Debian's, which sees Debian's packages.
python=/usr/bin/python3
bare=$work/bare
full=$work/full
export PYTHONDONTWRITEBYTECODE=1 PIP_DISABLE_PIP_VERSION_CHECK=1 PIP_NO_CACHE_DIR=1 PIP_ROOT_USER_ACTION=ignore

lint_python() {
  git ls-files -z '*.py' | xargs -0 "$python" -m flake8
  cd python
  "$python" -m mypy --cache-dir "$work/mypy"
}

# Installs into an environment, with no registry.
install_wheel() { "$python" -m pip --python "$1/bin/python" install --no-index "$ready"/rose_orbitals-*_x86_64.whl; }

try_wheel() {
  cd "$work"
  "$python" -m venv --without-pip --system-site-packages "$full"
  install_wheel "$full"
  "$python" -m venv --without-pip "$bare"
  ln -s /usr/lib/python3/dist-packages/numpy{,-*} "$bare"/lib/python3*/site-packages/
  install_wheel "$bare"
  local script='import sys, rose; result = rose.localize(sys.argv[1]); print(result, "electrons:", result.mo_occ.sum())'
  expect 'electrons: 10.0' env -i PATH="$bare/bin" python -c "$script" "$water"
  expect 'sigma O1-H2' env -i PATH="$bare/bin" rose localize "$water" --json
}

refuse_sdist() {
  cd "$clone/python"
  { "$python" setup.py -q sdist 2>&1 || true; } | grep 'has no source distribution'
}

pytest() { "$full/bin/python" -m pytest -p no:cacheprovider --tb=short -r s --basetemp "$(mktemp -d -p "$work")" "$@"; }

# PySCF is not in Debian, so its tests run only if PYTHONPATH has it. Psi4's must run.
test_package() {
  cd "$work"
  PYTHONPATH=$(dirname /usr/lib/*/psi4)${PYTHONPATH:+:$PYTHONPATH}
  export PYTHONPATH
  "$full/bin/python" -c 'import psi4'
  pytest "$root/python/tests"
}

test_native() {
  NATIVE_ROSE=$(echo "$full"/lib/python3*/site-packages/rose/bin/rose) pytest .ci/native
}
