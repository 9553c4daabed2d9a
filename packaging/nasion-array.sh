#!/usr/bin/env bash
# Runs `nasion-cli analyze` or `sweep` as a Slurm array, then merges the shards.
#
#   nasion-array.sh SHARDS OUT analyze /data/eeg
#   nasion-array.sh SHARDS OUT sweep abnormal /data/tuab --preset published
#
# OUT must be on a file system that all nodes share. NASION_CLI names the program, NASION_CPUS the cores of a
# shard, and sbatch's own variables (SBATCH_PARTITION, SBATCH_TIMELIMIT, ...) set the rest. To resume, run it again.
set -euo pipefail

if (($# < 4)) || [[ ! $1 =~ ^[1-9][0-9]*$ || ! $3 =~ ^(analyze|sweep)$ ]]; then
    echo "usage: $0 SHARDS OUT analyze|sweep ARGUMENTS..." >&2
    exit 2
fi
shards=$1 out=$2
shift 2
cli=${NASION_CLI:-nasion-cli}

case ${NASION_STEP:-submit} in
shard)
    exec "$cli" "$@" --out "$out" --shard "$SLURM_ARRAY_TASK_ID/$shards" --threads "$SLURM_CPUS_PER_TASK"
    ;;
merge)
    # A sweep finds its shards' parts in OUT, and only puts them together.
    [[ $1 == sweep ]] && exec "$cli" "$@" --out "$out"
    exec "$cli" merge "$out"
    ;;
submit)
    mkdir -p "$out/logs"
    array=$(NASION_STEP=shard sbatch --parsable --job-name nasion --array "1-$shards" \
        --cpus-per-task "${NASION_CPUS:-1}" --output "$out/logs/shard-%a.log" "$0" "$shards" "$out" "$@")
    # After any ending: a shard that met a bad file exits with 1, and has still done the rest.
    NASION_STEP=merge sbatch --job-name nasion-merge --dependency "afterany:${array%%;*}" \
        --output "$out/logs/merge.log" "$0" "$shards" "$out" "$@"
    ;;
esac
