tf-unfold: 2

vars:
  environment: staging

data:
  apps:
    staging:
      shop: { count: 1, size: small, zones: [eu-1a] }
      search: { count: 0, size: small, zones: [eu-1a] }
    production:
      shop: { count: 5, size: large, zones: [eu-1a, eu-1b, eu-1c] }
      search: { count: 2, size: medium, zones: [eu-1b, eu-1c] }

tables:
  # Raising a count adds rows at the end, and changes none that exist.
  servers:
    each:
      - name, app in apps[var.environment]
      - i in range(app.count)
    key: ${name}_${i}
    value:
      index: ${i}
      name: ${var.environment}-${name}-${format("%02d", i + 1)}
      size: ${app.size}
      zone: ${element(app.zones, i)}
