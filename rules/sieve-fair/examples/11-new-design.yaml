# yaml-language-server: $schema=../../schemas/case.schema.json
# What "new case" starts from: the loads of Sinnott's example 11.11. Fair's liquid head gives less backup and so less
# residence time than Sinnott's sum, which a larger downcomer makes up for.
method: sieve-fair
workflow: design
title: A sieve tray by the recommended pressure drop

inputs:
  vapor_mass_flow: 0.8115 kg/s
  liquid_mass_flow: 4.058 kg/s
  vapor_density: 0.72 kg/m3
  liquid_density: 954 kg/m3
  surface_tension: 57 mN/m
  tray_spacing: 500 mm
  plate_thickness: 5 mm
  hole_diameter: 5 mm
  weir_height: 50 mm
  downcomer_fraction: 18 %
  hole_fraction: 10 %
  drop_method: fair
sections:
  - name: Bottom plate
    expect:
      - source: A new case must pass as it stands.
        verdict: pass
