tf-unfold: 2

vars:
  region: eu-west

data:
  networks: # [region, cidr, [subnets]]
    shop: [eu-west, 10.1.0.0/16, [10.1.1.0/24, 10.1.2.0/24, 10.1.3.0/24]]
    office: [eu-west, 10.2.0.0/16, [10.2.1.0/24]]
    mirror: [us-east, 10.3.0.0/16, [10.3.1.0/24, 10.3.2.0/24]]

tables:
  # These keys are positions, so add a subnet only at the end of its list.
  subnets:
    each:
      - name, network in networks
      - i, cidr in network[2]
    let:
      region: ${network[0]}
    where: region == var.region
    key: ${name}-${i + 1}
    value:
      network: ${name}
      network_cidr: ${network[1]}
      region: ${region}
      cidr: ${cidr}
