#!/bin/sh
# Writes the tables that main.tf reads. With --check it writes nothing, and fails if one is stale.
set -eu
cd "$(dirname "$0")"

for table in ethernet_interfaces bridge_interfaces bridge_ports bridge_vlan_ranges; do
  node ../../dist/tf-unfold.cjs expand ../switch/switch.yaml --strict \
    --table "$table" --out "tables/$table.json" "$@"
done
