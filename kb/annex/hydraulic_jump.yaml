title: {en: hydraulic jumps, es: resaltos hidráulicos}
results: [unit_flow, velocity, froude, critical_depth, conjugate_depth, jump_length, energy_loss, required_step]
governs: flow

symbols: {upstream_depth: y_1, downstream_depth: y_3, length_ratio: k, jump_length: L_r, energy_loss: ΔE, required_step: Δz}

methods:
  - title: {en: Hydraulic jump, es: Resalto hidráulico}
    text:
      en: The jump forms in a level rectangular channel. If the tailwater is shallower than the conjugate depth, a step must make up the difference.
      es: El resalto se forma en un canal rectangular horizontal. Si el calado de aguas abajo es menor que el conjugado, un escalón debe suplir la diferencia.
    equations: [unit_flow, velocity, froude, conjugate_depth, jump_length, energy_loss, required_step]
