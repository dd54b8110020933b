title: {en: impact basins, es: cuencos de impacto}
results: [flow, inlet_diameter, velocity, jet_depth, froude, required_width]
governs: flow

symbols: {inlet_diameter: D, jet_area: A, jet_depth: d, required_width: W}

methods:
  - title: {en: Impact basin, es: Cuenco amortiguador de impacto}
    text:
      en: The jet is treated as a square of the same area as the pipe. Its Froude number gives the least width of the basin.
      es: El chorro se asimila a un cuadrado de igual área que la tubería. Su número de Froude determina la anchura mínima del cuenco.
    equations: [jet_area, jet_depth, velocity, froude, required_width]
