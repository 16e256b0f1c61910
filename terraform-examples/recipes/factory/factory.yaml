tf-unfold: 2

# A file's key is its path below envs, such as prod/networks/shop.
load:
  environment_files: envs/*/environment.yaml
  network_files: { file: envs/*/networks/*.yaml, schema: schemas/network.json }
  rule_files: { file: envs/*/rules/*.yaml, schema: schemas/rules.json }

locals:
  environments: |
    ${{ for path, environment in environment_files : dirname(path) => environment }}
  networks: |
    ${{
      for path, network in network_files :
      "${split("/", path)[0]}/${basename(path)}" => merge(network, { env = split("/", path)[0] })
    }}

tables:
  # "prod/shop/db" => { cidr: 10.2.2.0/24, region: eu-central, private: true, labels: ... }
  subnets:
    each:
      - network in local.networks
      - subnet in try(network.subnets, {})
    let:
      environment: ${local.environments[network.env]}
    value:
      cidr: ${cidrsubnet(network.cidr, 8, subnet.number)}
      region: ${environment.region}
      private: ${try(subnet.private, false)}
      labels: ${merge(environment.labels, try(subnet.labels, {}))}

  # Two rules of one name are an error that shows both files.
  rules:
    each:
      - path, rules in rule_files
      - rule in rules
      - port in rule.ports
    let:
      env: ${split("/", path)[0]}
    key: ${env}/${rule.name}/${port}
    value:
      from: ${env}/${rule.from}
      to: ${env}/${rule.to}
      port: ${port}
      protocol: ${try(rule.protocol, "tcp")}

checks:
  rules-name-real-subnets:
    each:
      - path, rules in rule_files
      - rule in rules
    let:
      ends: ${formatlist("%s/%s", split("/", path)[0], [rule.from, rule.to])}
      unknown: ${setsubtract(ends, keys(table.subnets))}
    condition: length(unknown) == 0
    error_message: there is no subnet ${join(" or ", unknown)}
