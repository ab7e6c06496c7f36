#!/bin/sh
# Runs a batch as a Slurm job array, and merges its shards into TABLE once all have ended:
#   submit.sh SHARDS TABLE TREE... [flags of rose batch]
# After a time-out or a lost node, run the same command again: every shard resumes.
# ROSE names the program if it is not on the PATH; SBATCH_PARTITION, SBATCH_ACCOUNT and the like choose where it runs.
set -eu

if [ $# -lt 3 ]; then
    echo "usage: $0 SHARDS TABLE TREE... [flags of rose batch]" >&2
    exit 2
fi
shards=$1 table=$2
shift 2
here=$(cd "$(dirname "$0")" && pwd)

# A site may pass no environment to its jobs (SBATCH_EXPORT=NONE), so all that they need goes into their arguments.
rose=$(command -v "${ROSE:-rose}") || { echo "$0: ${ROSE:-rose} was not found; set ROSE to the program" >&2; exit 2; }

mkdir -p "$table.shards"
array=$(sbatch --parsable --array="1-$shards" --output="$table.shards/%a.log" \
    "$here/rose-array.sh" --rose "$rose" --shards "$shards" "$table" "$@")

# The merge runs even if a task failed, so that its log names the shards to repeat.
merge=$(sbatch --parsable --dependency="afterany:${array%%;*}" --output="$table.shards/merge.log" "$here/rose-merge.sh" "$rose" "$table")

echo "array $array, merge $merge; the logs are in $table.shards"
