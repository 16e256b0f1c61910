tf-unfold: 2

data:
  route_tables:
    private-b: { zone: eu-1b }
    private-a: { zone: eu-1a }
    private-c: { zone: eu-1c }

  routes:
    internet: { destination: 0.0.0.0/0 }
    partner: { destination: 203.0.113.0/24, metric: 50 }

  instances: # a number counts the route tables in the order of their names, from 1
    - { name: nat-red, number: 1 }
    - { name: nat-blue, number: 2 }
    - { name: nat-green, number: 3 }

tables:
  # The product: every route in every route table.
  table_routes:
    each:
      - i, name in keys(route_tables)
      - route in routes
    set:
      number: ${i + 1}
      zone: ${route_tables[name].zone}

  # The join: each of those rows, with the instance of its number.
  nat_routes:
    each:
      - key, route in table.table_routes
      - instance in instances
    where: route.number == instance.number
    key: ${key}
    value:
      route_table: ${route.name}
      zone: ${route.zone}
      destination: ${route.destination}
      instance: ${instance.name}
      metric: ${try(route.metric, null)}
