id: buried-steel-pipe
version: 1.2.0
title: {en: Mechanical checks of a buried steel pipe, es: Cálculo mecánico de tubería de acero enterrada}
jurisdiction: ES
status: practice
status_checked: 2026-12-18

rules:
  - id: pressure
    title: {en: Internal pressure, es: Presión interior}
    problem: {en: Internal pressure too high, es: Presión interior excesiva}
    applies_to: steel_pipe
    value: pressure
    max: allowable_pressure
    source: {id: mostrakas, at: "Anexo I, hipótesis I"}
    examples:
      - {given: {pressure: 2.5 MPa, yield_strength: 345 MPa, outer_diameter: 2540 mm, thickness: 18.41 mm}, expect: pass}
      - {given: {pressure: 2.5 MPa, yield_strength: 345 MPa, outer_diameter: 2540 mm, thickness: 18.40 mm}, expect: fail}

  - id: ovalisation
    title: {en: Ovalisation under soil and traffic, es: Ovalización bajo tierras y tráfico}
    problem: {en: Ovalisation too high, es: Ovalización excesiva}
    applies_to: steel_pipe
    value: ovalisation
    max:
      - max_ovalisation
      - highest("ovalisation-limit", coating=coating if given(coating) else "flexible")
    source: {id: mostrakas, at: "Anexo I, hipótesis II"}
    examples:
      - {given: {ovalisation: 3.5 %, max_ovalisation: 4 %}, expect: pass}
      - {given: {ovalisation: 3.5 %, coating: mortar_lined}, expect: fail}
      - {given: {ovalisation: 4.5 %, coating: mortar_lined, max_ovalisation: 5 %}, expect: fail}
      - {given: {ovalisation: 5.1 %, max_ovalisation: 10 %}, expect: fail}
      - {given: {ovalisation: 1 %}, expect: unknown}

  - id: buckling
    title: {en: Safety against buckling, es: Seguridad al pandeo}
    problem: {en: Risk of buckling, es: Seguridad al pandeo insuficiente}
    applies_to: steel_pipe
    value: buckling_safety
    min: 2.5 if cover_ratio >= 1.18 else 3.0
    source: {id: mostrakas, at: "Anexo I, hipótesis III"}
    note:
      en: The annex requires 3.0 at a cover of 0.59 diameters and 2.5 at 1.18, and gives no threshold. The stricter value applies in between.
      es: El anejo exige 3,0 con un recubrimiento de 0,59 diámetros y 2,5 con 1,18, sin dar el umbral. Entre ambos se aplica el valor más exigente.
    examples:
      - {given: {buckling_safety: 3, cover_ratio: 0.59}, expect: pass}
      - {given: {buckling_safety: 2.9, cover_ratio: 1.1}, expect: fail}
      - {given: {buckling_safety: 2.5, cover_ratio: 1.18}, expect: pass}
      - {given: {buckling_safety: 2.4, cover_ratio: 1.57}, expect: fail}

  - id: slenderness
    title: {en: Minimum wall thickness for handling, es: Espesor mínimo por esbeltez}
    problem: {en: Wall too thin, es: Espesor insuficiente}
    applies_to: steel_pipe
    value: slenderness
    below: 200
    source: {id: mostrakas, at: "Anexo I, materiales"}
    note:
      en: This is the limit that the annex states; for its own pipe it adopts a thickness of 0.6 % of the diameter.
      es: Es el límite que enuncia el anexo; para su propio tubo adopta un espesor del 0,6 % del diámetro.
    examples:
      - {given: {outer_diameter: 2540 mm, thickness: 13 mm}, expect: pass}
      - {given: {outer_diameter: 2540 mm, thickness: 12.7 mm}, expect: fail}

not_checked:
  - clause: "…"
    subject: {en: "Surge, unless the working pressure includes it; joints, thrust and corrosion", es: "El golpe de ariete, si la presión de trabajo no lo incluye; juntas, empujes y corrosión"}
