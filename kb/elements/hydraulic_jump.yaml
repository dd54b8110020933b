id: hydraulic_jump
version: 1.1.0
title: {en: Hydraulic jump, es: Resalto hidráulico}
aliases: [resalto]

inputs:
  width: {title: {en: width of the rectangular channel, es: ancho del canal rectangular}, unit: m, range: [0.02, 1000]}
  flow: {title: {en: flow, es: caudal}, unit: m3/s, range: [0.000001, 200000]}
  upstream_depth: {title: {en: depth before the jump, es: calado antes del resalto}, unit: m, range: [0.001, 50]}
  downstream_depth: {title: {en: normal depth downstream, es: calado normal aguas abajo}, unit: m, range: [0, 100]}
  basin_length: {title: {en: length of the basin, es: longitud del cuenco}, unit: m, range: [0.1, 1000]}
  step_height: {title: {en: height of the step, es: altura del escalón}, unit: m, range: [0, 50]}
  formula:
    title: {en: formula, es: fórmula}
    default: momentum
    choices:
      momentum: {en: momentum, es: cantidad de movimiento}
      merriman: {en: Merriman, es: Merriman}
      sapranez: {en: Sapranez, es: Sapranez}
      civil_engineering: {en: Civil Engineering, es: Civil Engineering}

quantities:
  unit_flow: {title: {en: flow per unit of width, es: caudal por unidad de ancho}, unit: m2/s, equation: flow / width}
  velocity: {title: {en: velocity before the jump, es: velocidad antes del resalto}, unit: m/s, equation: unit_flow / upstream_depth}
  froude: {title: {en: Froude number before the jump, es: número de Froude antes del resalto}, equation: velocity / sqrt(g * upstream_depth)}
  critical_depth: {title: {en: critical depth, es: calado crítico}, unit: m, equation: 'lookup("critical-depth", flow=flow, bottom_width=width)'}
  conjugate_depth:
    title: {en: conjugate depth, es: calado conjugado}
    unit: m
    equation:
      - {when: froude <= 1, note: {en: subcritical flow makes no jump, es: un régimen lento no forma resalto}}
      - {when: formula == "momentum", value: 'lookup("conjugate-depth", unit_flow=unit_flow, depth=upstream_depth)'}
      - {when: formula == "merriman", value: 'lookup("conjugate-depth-merriman", unit_flow=unit_flow, depth=upstream_depth)'}
      - {when: formula == "sapranez", value: 'lookup("conjugate-depth-sapranez", unit_flow=unit_flow, depth=upstream_depth)'}
      - lookup("conjugate-depth-civil-engineering", unit_flow=unit_flow, depth=upstream_depth)
  jump_length: {title: {en: length of the jump, es: longitud del resalto}, unit: m, equation: 'lookup("jump-length", conjugate_depth=conjugate_depth)'}
  energy_loss:
    title: {en: energy lost, es: energía disipada}
    unit: m
    equation: upstream_depth + velocity^2 / (2 * g) - conjugate_depth - (unit_flow / conjugate_depth)^2 / (2 * g)
  required_step:
    title: {en: step required, es: escalón necesario}
    unit: m
    equation: max(conjugate_depth - downstream_depth, 0)

doubts:
  # The doubts below warn of implausible inputs. Their thresholds are editorial (docs/plausibility.md).
  - rule: jump-froude
    title: {en: Plausible Froude number, es: Número de Froude verosímil}
    problem: {en: Implausible Froude number, es: Número de Froude inverosímil}
    when: froude > 25
    at: upstream_depth
    weight: reservation
    say:
      en: a depth of {upstream_depth} gives a Froude number of {froude}; check the depth, the flow and the width
      es: un calado de {upstream_depth} da un número de Froude de {froude}; revise el calado, el caudal y el ancho
  - rule: jump-tailwater
    title: {en: Plausible tailwater depth, es: Calado aguas abajo verosímil}
    problem: {en: Implausible tailwater depth, es: Calado aguas abajo inverosímil}
    when: downstream_depth > 5 * conjugate_depth
    at: downstream_depth
    weight: reservation
    say:
      en: a tailwater of {downstream_depth} is many times the conjugate depth of {conjugate_depth}; check the depths and the flow
      es: un calado aguas abajo de {downstream_depth} es varias veces el conjugado, {conjugate_depth}; revise los calados y el caudal
  - rule: jump-basin
    title: {en: Plausible basin length, es: Longitud del cuenco verosímil}
    problem: {en: Implausible basin length, es: Longitud del cuenco inverosímil}
    when: basin_length > 8 * jump_length
    at: basin_length
    weight: reservation
    say:
      en: a basin of {basin_length} is many times as long as its jump of {jump_length}; check the length and the flow
      es: un cuenco de {basin_length} es varias veces más largo que su resalto, de {jump_length}; revise la longitud y el caudal
