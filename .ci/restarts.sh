# The step of .ci/run that starts Debian's OpenMolcas, NWChem and Psi4 from orbitals that the native program wrote.

test_restarts() {
  NATIVE_ROSE=$(echo "$full"/lib/python3*/site-packages/rose/bin/rose) pytest .ci/restarts
}
