anchors:
  - &fire_id {name: fire_id, data_type: varchar, description: The fire in dim_fires.}
  - &fire_year {name: fire_year, data_type: integer, description: The year in which the fire began.}
  - &burn_date {name: burn_date, data_type: date, description: Day of burning.}
  - &fuelbed {name: fuelbed_number, data_type: integer, description: The FCCS fuelbed.}
  - &stratum_group
    name: stratum_group
    data_type: varchar
    description: One of canopy, shrub, herb, litter_lichen_moss, ground, woody.
  - &burned {name: burned_area_m2, data_type: double, description: Area burned.}
  - &available {name: fuel_available_kg, data_type: double, description: Dry fuel before the fire.}
  - &consumed {name: fuel_consumed_kg, data_type: double, description: Dry fuel consumed.}
  - &case_id {name: case_id, data_type: varchar, description: "The table's own id, or else its file and row."}
  - &flaming {name: flaming_tons_per_acre, data_type: double, description: Dry fuel consumed in flames.}
  - &smoldering {name: smoldering_tons_per_acre, data_type: double, description: Dry fuel consumed by smoldering.}
  - &residual {name: residual_tons_per_acre, data_type: double, description: Dry fuel consumed by long smoldering.}

models:
  - name: fct_wfeis_emissions
    description: One row per fire, day, fuelbed, stratum group and phase in which fuel burned.
    columns:
      - *fire_id
      - *fire_year
      - *burn_date
      - *fuelbed
      - *stratum_group
      - {name: phase, data_type: varchar, description: "One of flaming, smoldering, residual."}
      - *consumed
      - {name: carbon_kg, data_type: double, description: Carbon in the fuel consumed.}
      - {name: co2_kg, data_type: double, description: Carbon dioxide emitted.}
      - {name: co_kg, data_type: double, description: Carbon monoxide emitted.}
      - {name: ch4_kg, data_type: double, description: Methane emitted.}
      - {name: pm25_kg, data_type: double, description: PM2.5 emitted.}
      - {name: pm10_kg, data_type: double, description: "PM10 emitted, PM2.5 included."}
      - name: nmhc_kg
        data_type: double
        description: Non-methane hydrocarbons emitted. Null under the SERA factors, which have none.

  - name: fct_wfeis_strata
    description: One row per fire, day, fuelbed and stratum that holds fuel.
    columns:
      - *fire_id
      - *fire_year
      - *burn_date
      - *fuelbed
      - {name: stratum, data_type: varchar, description: One of Consume's 33.}
      - *stratum_group
      - *available
      - *consumed
      - {name: flaming_kg, data_type: double, description: Dry fuel consumed in flames.}
      - {name: smoldering_kg, data_type: double, description: Dry fuel consumed by smoldering.}
      - {name: residual_kg, data_type: double, description: Dry fuel consumed by long smoldering.}

  - name: fct_wfeis_ecoregion_consumption
    description: One row per layer, zone and year. Each layer adds up to the inventory; never sum across layers.
    columns:
      - {name: layer, data_type: varchar, description: "Either consume_ecoregions, or a layer of the zones input."}
      - {name: zone, data_type: varchar, description: The ecoregion's name. Null for pixels in no polygon.}
      - {name: year, data_type: integer, description: Calendar year of burning.}
      - *burned
      - *available
      - *consumed
      - {name: consumed_percent, data_type: double, description: Fuel consumed over fuel available.}

  - name: dim_wfeis_fuelbeds
    description: One row per fuelbed that burned.
    columns:
      - *fuelbed
      - {name: cover, data_type: varchar, description: "One of forest, shrub, herb."}
      - {name: prefire_fuel_kg_m2, data_type: double, description: The dry load of all strata.}
      - {name: canopy_consumed_percent, data_type: double, description: The share of the canopy given to Consume.}
      - name: canopy_method
        data_type: varchar
        description: One of crown_fire_potentials, base_fuelbed_potentials, setting, default.
      - {name: shrub_blackened_percent, data_type: double, description: The share of shrubs blackened given to Consume.}
      - *burned

  - name: dim_wfeis_loads
    description: One row per fuelbed that burned and stratum.
    columns:
      - *fuelbed
      - {name: stratum, data_type: varchar, description: One of Consume's 33.}
      - {name: load_tons_per_acre, data_type: double, description: "Dry load, in short tons."}

  - name: dim_wfeis_factors
    description: One row per fuelbed that burned and species, with the emission factors that the build used.
    columns:
      - *fuelbed
      - {name: species, data_type: varchar, description: The species emitted.}
      - {name: flaming_lb_per_ton, data_type: double, description: Pounds per short ton consumed in flames.}
      - {name: smoldering_lb_per_ton, data_type: double, description: The same for smoldering and residual burning.}
      - {name: pile_flaming_lb_per_ton, data_type: double, description: The flaming factor of piles.}
      - {name: pile_smoldering_lb_per_ton, data_type: double, description: The smoldering factor of piles.}

  - name: dim_consume_strata
    description: One row per stratum, with the share of its amount that burns in each phase.
    columns:
      - {name: stratum, data_type: varchar, description: One of Consume's 33.}
      - *stratum_group
      - {name: flaming_fraction, data_type: double, description: The share that burns in flames.}
      - {name: smoldering_fraction, data_type: double, description: The share that smolders.}
      - {name: residual_fraction, data_type: double, description: The share that smolders long.}

  - name: dim_consume_coefficients
    description: One row per coefficient of Consume's equations, as the build used it.
    columns:
      - {name: coefficient, data_type: varchar, description: Its name in macros/consume.sql.}
      - {name: western, data_type: double, description: Its value for western and boreal fuels.}
      - {name: southern, data_type: double, description: Its value for southern fuels.}

  - name: fct_consume_cases
    description: One row per case. Tons are short tons.
    columns:
      - *case_id
      - {name: fuelbed_number, data_type: integer, description: The FCCS fuelbed.}
      - {name: consumed_tons_per_acre, data_type: double, description: Dry fuel consumed in all phases.}
      - *flaming
      - *smoldering
      - *residual
      - {name: heat_btu_per_acre, data_type: double, description: Heat released.}
      - {name: pm25_lb_per_acre, data_type: double, description: PM2.5 by the factor set in consume.factors.}

  - name: fct_consume_case_strata
    description: One row per case and stratum.
    columns:
      - *case_id
      - {name: stratum, data_type: varchar, description: One of Consume's 33.}
      - name: stratum_group
        data_type: varchar
        description: One of canopy, shrub, herb, litter_lichen_moss, ground, woody.
      - *flaming
      - *smoldering
      - *residual

  - name: fct_consume_case_emissions
    description: One row per case, factor set and species. Never sum across sets or species.
    columns:
      - *case_id
      - {name: factor_set, data_type: varchar, description: "Either sera, Consume's default, or legacy."}
      - {name: species, data_type: varchar, description: Those that the set has.}
      - {name: flaming_lb_per_acre, data_type: double, description: Emitted in flames.}
      - {name: smoldering_lb_per_acre, data_type: double, description: Emitted by smoldering.}
      - {name: residual_lb_per_acre, data_type: double, description: Emitted by long smoldering.}
