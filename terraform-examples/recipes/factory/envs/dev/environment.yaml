region: eu-west
labels: { tier: testing }
