results: [flow, head, hydraulic_power, shaft_power, npsh_available, npsh_required]
governs: shaft_power

symbols: {pumps: N_b, flow: Q_b, head: H_b, efficiency: η, hydraulic_power: P_h, shaft_power: P_e}

methods:
  - title: {en: Power of the pumps, es: Potencia de las bombas}
    text:
      en: Pumps in parallel share the flow equally, and each gives the head on its curve.
      es: Las bombas en paralelo se reparten el caudal por igual, y cada una da la altura de su curva.
    equations: [flow, head, hydraulic_power, shaft_power]
