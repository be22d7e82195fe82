#!/usr/bin/env bash
# Usage: with_slurm.sh COMMAND...
# Runs the command, as root, beside a Slurm cluster of one node that listens on the loopback address
# only and keeps its state in a temporary folder.
set -euo pipefail
PATH=$PATH:/usr/sbin:/sbin

if (($$ != 1)); then
  # Slurm listens on the address of the host's name, so it gets a name of its own. And however this
  # script ends, the kernel then ends every process of its namespace.
  state=$(mktemp -d -p /tmp slurm.XXXXXX)
  trap 'rm -rf "$state"' EXIT
  state=$state setpriv --pdeathsig KILL unshare --uts --pid --mount-proc --kill-child "$0" "$@"
  exit
fi

hostname localhost
chmod 755 "${state:?}"
mkdir "$state/controller" "$state/node"
read -r controller_port node_port < <(python3 -c '
import socket
both = [socket.create_server(("127.0.0.1", 0)) for _ in range(2)]
print(*(each.getsockname()[1] for each in both))')

export SLURM_CONF=$state/slurm.conf
cat >"$SLURM_CONF" <<END
ClusterName=test
SlurmctldHost=localhost(127.0.0.1)
SlurmctldPort=$controller_port
SlurmdPort=$node_port
CommunicationParameters=NoCtldInAddrAny,NoInAddrAny
AuthInfo=socket=$state/munge.socket
StateSaveLocation=$state/controller
SlurmdSpoolDir=$state/node
SlurmctldPidFile=$state/controller.pid
SlurmdPidFile=$state/node.pid
MailProg=/bin/true
ProctrackType=proctrack/linuxproc
SelectType=select/cons_tres
SelectTypeParameters=CR_CPU
SchedulerParameters=batch_sched_delay=0,sched_interval=1
SlurmdParameters=config_overrides
NodeName=localhost NodeAddr=127.0.0.1 CPUs=4
PartitionName=main Nodes=localhost Default=YES
END

await() {
  # By the clock, since sinfo itself waits for seconds when nothing answers.
  local until=$((SECONDS + 120))
  while ((SECONDS < until)); do
    if "$@" >/dev/null 2>&1; then return; fi
    sleep 0.1
  done
  echo "Slurm did not start: $*" >&2
  cat "$state/log" >&2
  return 1
}
node_is_idle() { [[ $(sinfo --noheader --partition=main --format=%t) == idle ]]; }

mungekey --create --keyfile="$state/munge.key"
munged --foreground --socket="$state/munge.socket" --key-file="$state/munge.key" \
  --pid-file="$state/munge.pid" --seed-file="$state/munge.seed" >>"$state/log" 2>&1 &
await munge --no-input --socket="$state/munge.socket"
slurmctld -D >>"$state/log" 2>&1 &
slurmd -D >>"$state/log" 2>&1 &
await node_is_idle
"$@"
