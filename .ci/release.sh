# The steps of .ci/run that make a release from the clone, and run it on the systems that can be emulated.

ready=$work/release

make_release() { "$python" "$clone/tools/release.py" "$ready"; }

test_release() {
  export WINEPREFIX=$work/wine WINEDEBUG=-all
  # A server that stays up spares each run its start.
  mkdir "$WINEPREFIX"
  wineserver --persistent > /dev/null 2>&1
  trap 'wineserver --kill' EXIT
  wineboot --init > /dev/null 2>&1
  ROSE_RELEASE=$ready dotnet test tests/Rose.Release.Tests --no-build
}
