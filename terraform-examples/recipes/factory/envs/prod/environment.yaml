region: eu-central
labels: { tier: production, backup: daily }
