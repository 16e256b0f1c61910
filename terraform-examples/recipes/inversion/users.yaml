tf-unfold: 2

data:
  users:
    deploy-bot: { kind: service, roles: [deployer, reader] }
    backup-bot: { kind: service, roles: [reader] }
    on-call: { kind: group, roles: [admin, deployer, reader] }
    visitor: { kind: group }

tables:
  # "deployer" => [{ name: deploy-bot, kind: service }, { name: on-call, kind: group }]
  roles:
    each:
      - name, user in users
      - role in try(user.roles, [])
    key: ${role}
    value:
      name: ${name}
      kind: ${user.kind}
    duplicates: group
