tf-unfold: 2

load:
  sheet: instances.csv

tables:
  # The key is a column, so the order of the lines means nothing.
  instances:
    each: instance in sheet
    key: ${instance.name}
    set:
      disk_gb: ${tonumber(instance.disk_gb)} # cells are text, which keeps the zeros of rack 007
