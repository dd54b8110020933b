# These combinations of inputs are impossible for a gutter, and are refused with an error.

refuse:
  - when: inlet == "none" and not given(inlet) and (given(inlet_length) or given(inlet_width) or given(grate))
    at: inlet_length
    say:
      en: "the gutter describes an inlet without saying its kind; add `inlet: grate`, `inlet: kerb` or `inlet: slot`"
      es: "el caz describe un sumidero sin decir de qué clase es; añada `inlet: reja`, `inlet: lateral` o `inlet: ranura`"
  - when: sag and inlet == "none"
    at: sag
    say:
      en: water can leave a sag only through an inlet; give its `inlet`
      es: el agua solo puede salir de un punto bajo por un sumidero; indique su `inlet`
