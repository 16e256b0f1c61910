cidr: 10.1.0.0/16
subnets:
  web: { number: 1 }
  db: { number: 2, private: true }
