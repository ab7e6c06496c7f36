#!/bin/sh
# Merges the shards of a batch into its table:
#   sbatch rose-merge.sh ROSE TABLE
#SBATCH --job-name=rose-merge
set -eu

exec "$1" batch --merge "$2".shards/*.journal --out "$2"
