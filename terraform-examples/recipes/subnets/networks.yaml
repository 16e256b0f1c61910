tf-unfold: 2

data:
  networks:
    shop:
      cidr_block: 10.1.0.0/16
      subnets:
        web: { cidr_block: 10.1.1.0/24 }
        db: { cidr_block: 10.1.2.0/24 }
    office:
      cidr_block: 10.2.0.0/16
      subnets:
        desks: { cidr_block: 10.2.1.0/24 }

  # Each zone has a number of its own, so that a new zone moves no other's addresses.
  zones: { a: 101, b: 102, c: 103 }

tables:
  # "shop.web" => { network_key: shop, subnet_key: web, cidr_block: 10.1.1.0/24 }
  subnets: { each: [network in networks, subnet in network.subnets], separator: . }

  # "shop.b" => { network: shop, zone: b, cidr_block: 10.1.102.0/24 }
  # Two loops, one over networks and one over zones, would give this product too.
  grid:
    each: pair in setproduct(keys(networks), keys(zones))
    key: ${join(".", pair)}
    value:
      network: ${pair[0]}
      zone: ${pair[1]}
      cidr_block: ${cidrsubnet(networks[pair[0]].cidr_block, 8, zones[pair[1]])}
