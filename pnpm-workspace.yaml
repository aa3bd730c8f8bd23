packages:
  - packages/*

# The root has the package's name, so it cannot depend on it. This links the source into `node_modules` all the same.
publicHoistPattern:
  - astro-orrery
