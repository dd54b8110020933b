id: es-pipeline-practice
version: 1.0.0
title: {en: Spanish practice for pressure pipelines, es: Práctica española en conducciones a presión}
jurisdiction: ES
status: practice
status_checked: 2026-12-18

rules:
  - id: velocity-recommended
    title: {en: Velocity that neither silts nor wastes head, es: Velocidad que ni sedimenta ni malgasta carga}
    applies_to: pipeline
    level: recommended
    when: role == "supply"
    when_means: {en: it is a supply or transmission main, es: es una conducción de llenado o transporte}
    value: velocity
    min: 1 m/s
    max: 2 m/s
    source: {id: mostrakas, at: §4.1}
    examples:
      - {given: {role: supply, velocity: 1 m/s}, expect: pass}
      - {given: {role: supply, velocity: 0.9 m/s}, expect: warn}
      - {given: {role: supply, velocity: 2.1 m/s}, expect: warn}
      - {given: {role: bottom_outlet, velocity: 6 m/s}, expect: not_applicable}

  - id: surge-pressure
    title: {en: Static plus surge pressure within the rating, es: Presión estática más golpe de ariete dentro de la nominal}
    applies_to: pipeline
    when: given(closure_time)
    when_means: {en: "it gives `closure_time`", es: "indica `closure_time`"}
    value: greatest_pressure
    max: pressure_rating
    source: {id: hidraulica-basica, at: §12}
    examples:
      - {given: {closure_time: 10 s, static_head: 60 m, surge_head: 40 m, pressure_rating: 100 m.c.a.}, expect: pass}
      - {given: {closure_time: 10 s, static_head: 60 m, surge_head: 41 m, pressure_rating: 100 m.c.a.}, expect: fail}
      - {given: {closure_time: 10 s, static_head: 60 m, surge_head: 40 m}, expect: unknown}

not_checked:
  - {clause: §12, subject: {en: The vacuum after a fast opening, es: La depresión tras una apertura rápida}}
