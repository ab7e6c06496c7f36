# The steps of .ci/run that use Rose from outside: a clone of the last commit, its packages in a local feed, and the samples.

clone=$work/clone
feed=$clone/artifacts/packages
water=$root/fixtures/water/psi4.fchk

release=f1d51cc
released=$work/released

pack_released() {
  mkdir "$released"
  git archive "$release" | tar -x -C "$released"
  cd "$released"
  echo '<Solution>' > Libraries.slnx
  for project in src/*/*.csproj; do
    [[ $project == */Rose.Cli/* ]] || echo "<Project Path=\"$project\" />" >> Libraries.slnx
  done
  echo '</Solution>' >> Libraries.slnx
  RunAnalyzers=false dotnet pack Libraries.slnx -v quiet
}

pack_clone() {
  local cache
  git clone -q "file://$root" "$clone"
  cd "$clone"
  RunAnalyzers=false dotnet pack -v quiet -p:ReleasedPackages="$released/artifacts/packages"
  ls "$feed"/Rose.{Core,Host}.*.{nupkg,snupkg} "$feed"/rose.any.*.nupkg

  # Rose's packages can come only from the feed, and all others from the machine's cache, which the build has just filled.
  cache=$(dotnet nuget locals global-packages --list | sed 's/^[^:]*: //')
  cat > "$work/nuget.config" << END
<configuration>
  <packageSources>
    <clear />
    <add key="feed" value="$feed" />
    <add key="released" value="$released/artifacts/packages" />
    <add key="cache" value="$cache" />
  </packageSources>
  <packageSourceMapping>
    <clear />
    <packageSource key="feed"><package pattern="Rose*" /></packageSource>
    <packageSource key="released"><package pattern="Rose*" /></packageSource>
    <packageSource key="cache"><package pattern="*" /></packageSource>
  </packageSourceMapping>
</configuration>
END
}

# Works under $work/nuget.config, and unpacks packages apart from the machine's cache.
as_stranger() {
  cd "$work"
  export NUGET_PACKAGES=$work/packages
}

build_sample() {
  dotnet build "$clone/samples/$1" -c Release -o "$2" -warnaserror -p:NuGetAudit=false \
    -p:AnalysisLevel=latest-recommended -p:EnforceCodeStyleInBuild=true -p:GenerateDocumentationFile=true
  dotnet format "$clone/samples/$1" --verify-no-changes --no-restore
}

# The output of a command that succeeds must have the text.
expect() {
  local text=$1 output
  shift
  output=$("$@")
  grep -F -- "$text" <<< "$output" || { printf '%s\nExpected: %s\n' "$output" "$text"; return 1; }
}

main_job() {
  local adapters project
  adapters=$("$1" adapters --json)
  for project in "$clone"/src/Rose.Adapters.*; do expect "/${project##*/}.dll" echo "$adapters"; done
  expect 'sigma O1-H2' "$1" localize "$water" --json --write molden --out "$2"
  expect 'No fault found' "$1" adapters check "$2/localized.molden"
  # The precompiled code assumes AVX2, and must give way where there is none.
  DOTNET_EnableAVX2=0 expect 'sigma O1-H2' "$1" localize "$water" --json
}

try_tool() {
  as_stranger
  dotnet tool install rose --tool-path tool --configfile nuget.config
  find tool -name rose.r2r.dll | grep .
  main_job tool/rose tool-output
}

try_published() {
  cd "$clone"
  RunAnalyzers=false dotnet publish src/Rose.Cli -c Release -o "$work/published"
  cd "$work"
  ls published/rose.r2r.dll
  main_job published/rose published-output
}

try_library() {
  as_stranger
  build_sample Charges charges
  expect 'sigma O1-H2' dotnet charges/Charges.dll "$water"
}

try_adapter() {
  as_stranger
  build_sample OpenMolcasAdapter plugins/openmolcas
  local file=$root/fixtures/openmolcas/water.scf.h5
  export ROSE_PLUGINS=$work/plugins
  expect 'No fault found' tool/rose adapters check "$file"
  expect 'read with PureHDF 2.1.2' tool/rose inspect "$file"
  expect '-0.388743' tool/rose inspect "$file" --json # oxygen's Mulliken charge, as OpenMolcas gave it
  expect 'sigma O1-H2' tool/rose localize "$file" --json
}

# The released samples, compiled against the released packages, must run on today's assemblies.
try_released_samples() {
  as_stranger
  dotnet build "$released/samples/OpenMolcasAdapter" -c Release -o released-plugins/openmolcas -p:NuGetAudit=false
  ROSE_PLUGINS=$work/released-plugins expect 'sigma O1-H2' tool/rose localize "$root/fixtures/openmolcas/water.scf.h5" --json

  dotnet build "$released/samples/Charges" -c Release -o released-charges -p:NuGetAudit=false
  cp -r charges upgraded-charges
  cp released-charges/Charges.dll upgraded-charges/
  expect 'sigma O1-H2' dotnet upgraded-charges/Charges.dll "$water"
}
