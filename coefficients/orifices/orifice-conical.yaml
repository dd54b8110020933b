id: orifice-conical
version: 1.0.0
title: {en: Converging conical orifice, es: Orificio cónico convergente}
source: {id: uncuyo-2021, at: Tabla 10}
gives: {quantity: discharge_coefficient}
note:
  en: For a rounded entrance and a length of three diameters or more.
  es: Para entrada redondeada y longitud de tres diámetros o más.
axes:
  angle:
    meaning:
      en: "of the cone: 0° is a thick wall, 180° a thin one, 360° a re-entrant tube"
      es: "de conicidad: 0° es pared gruesa, 180° pared delgada y 360° tubo entrante"
    unit: deg
rows:
  - [360, 0.500]
  - [270, 0.538]
  - [180, 0.600]
  - [90,  0.740]
  - [16,  0.950]
  - [0,   0.810]
examples:
  - {angle: 16, expect: 0.95}
