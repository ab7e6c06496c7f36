#!/bin/sh
# One shard of a batch for each task of a job array, which must be numbered from 1:
#   sbatch --array=1-16 rose-array.sh [--rose PROGRAM] [--shards COUNT] TABLE TREE... [flags of rose batch]
# submit.sh does that, and adds the merge.
#SBATCH --job-name=rose
#SBATCH --cpus-per-task=1
#SBATCH --time=01:00:00
#SBATCH --requeue
set -eu

# To repeat single tasks, give the whole count: sbatch --array=3,7 rose-array.sh --shards 16 ...
rose=${ROSE:-rose} shards=${SHARDS:-${SLURM_ARRAY_TASK_COUNT:-1}}
while :; do
    case $1 in
        --rose) rose=$2 ;;
        --shards) shards=$2 ;;
        *) break ;;
    esac
    shift 2
done
table=$1
shift

export DOTNET_PROCESSOR_COUNT="${SLURM_CPUS_PER_TASK:-1}"

status=0
"$rose" batch "$@" --shard "$SLURM_ARRAY_TASK_ID/$shards" --out "$table.shards/$SLURM_ARRAY_TASK_ID.csv" || status=$?

# With 3 and 4 the shard is complete, and its table says which files were at fault.
case $status in
    3 | 4) exit 0 ;;
    *) exit $status ;;
esac
