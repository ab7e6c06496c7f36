# The steps of .ci/run that use Rose from outside: a clone of the last commit, its packages in a local feed, and the samples.

clone=$work/clone
feed=$clone/artifacts/packages
water=$root/fixtures/water/psi4.fchk

# Each release, as version=commit.
releases=(0.1.0=f1d51cc 0.2.0=a27fe45)
released=$work/released

pack_released() {
  local release
  for release in "${releases[@]}"; do
    mkdir -p "$released/${release%=*}"
    git -C "$root" archive "${release#*=}" | tar -x -C "$released/${release%=*}"
    cd "$released/${release%=*}"
    echo '<Solution>' > Libraries.slnx
    for project in src/*/*.csproj; do
      [[ $project == */Rose.@(Cli|Native)/* ]] || echo "<Project Path=\"$project\" />" >> Libraries.slnx
    done
    echo '</Solution>' >> Libraries.slnx
    RunAnalyzers=false dotnet pack Libraries.slnx -v quiet -o "$released/packages"
  done
}

pack_clone() {
  local cache release
  git clone -q "file://$root" "$clone"
  cd "$clone"
  for release in "${releases[@]}"; do
    # Without its mark of the last check, each package is held against this release too.
    find src -name '*.ValidatePackage.semaphore' -delete
    RunAnalyzers=false dotnet pack -v quiet -p:ReleasedPackages="$released/packages" -p:ReleasedVersion="${release%=*}"
  done
  ls "$feed"/Rose.{Core,Host}.*.{nupkg,snupkg} "$feed"/rose.any.*.nupkg

  # Rose's packages can come only from the feed, and all others from the machine's cache, which the build has just filled.
  cache=$(dotnet nuget locals global-packages --list | sed 's/^[^:]*: //')
  cat > "$work/nuget.config" << END
<configuration>
  <packageSources>
    <clear />
    <add key="feed" value="$feed" />
    <add key="released" value="$released/packages" />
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

try_single_file() {
  cd "$clone"
  RunAnalyzers=false dotnet publish src/Rose.Cli -c Release -o "$work/single" -v quiet --no-self-contained \
    -p:PublishSingleFile=true -p:PublishReadyToRun=false
  cd "$work"
  cp single/rose alone
  diff <(./alone adapters) <(published/rose adapters)
  expect 'sigma O1-H2' ./alone localize "$water" --json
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
  local version
  as_stranger
  for version in "${releases[@]%=*}"; do
    dotnet build "$released/$version/samples/OpenMolcasAdapter" -c Release -o "plugins-$version/openmolcas" -p:NuGetAudit=false
    ROSE_PLUGINS=$work/plugins-$version expect 'read with PureHDF' tool/rose inspect "$root/fixtures/openmolcas/water.scf.h5"
    ROSE_PLUGINS=$work/plugins-$version expect 'sigma O1-H2' tool/rose localize "$root/fixtures/openmolcas/water.scf.h5" --json

    dotnet build "$released/$version/samples/Charges" -c Release -o "charges-$version" -p:NuGetAudit=false
    cp -r charges "upgraded-$version"
    cp "charges-$version/Charges.dll" "upgraded-$version/"
    expect 'sigma O1-H2' dotnet "upgraded-$version/Charges.dll" "$water"
  done
}
