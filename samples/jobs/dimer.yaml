molecule: ../../fixtures/water-dimer/cc-pvdz/molecule.molden.gz
fragments:
  water:                  # serves both molecules: water.1, water.2
    file: ../../fixtures/water/psi4.fchk
    virtuals: valence
recanonicalize: true
write: [molden, html]
out: ../../out
