models:
  - name: fct_transects
    description: One row per crossing of a plume by an aircraft. Fluxes are rates, so never sum them.
    data_tests:
      - rows_are_valid:
          name: fct_transects_is_valid
          description: Each transect stands once, with an efficiency from 0 to 1 and no negative flux.
          arguments:
            key: [transect_id]
            condition: >-
              start_utc <= end_utc and coalesce(mce between 0 and 1, true)
              and least(carbon_flux_kg_s, pm_flux_kg_s, lidar_pm_flux_kg_s, 0) = 0
    columns:
      - {name: transect_id, data_type: varchar, description: The flight and the transect's start.}
      - {name: flight, data_type: varchar, description: The file that holds the transect.}
      - name: fire_name
        data_type: varchar
        description: "The fire: the name in aircraft.fires, else the file's own label. Null if unknown."
      - {name: start_utc, data_type: timestamp, description: Time of the first sample in the plume.}
      - {name: end_utc, data_type: timestamp, description: Time of the last sample in the plume.}
      - {name: longitude, data_type: double, description: "Centre of the transect, weighted by excess CO."}
      - {name: latitude, data_type: double, description: "Centre of the transect, weighted by excess CO."}
      - {name: altitude_m, data_type: double, description: Mean altitude of the aircraft above sea level.}
      - name: source_longitude
        data_type: double
        description: "The fire's position, from aircraft.fires. Null if unknown."
      - name: source_latitude
        data_type: double
        description: "The fire's position, from aircraft.fires. Null if unknown."
      - {name: transect_method, data_type: varchar, description: "What marks the plume's edges: flag or co_excess."}
      - {name: samples, data_type: bigint, description: Samples in the plume.}
      - {name: duration_s, data_type: double, description: Time that the samples stand for.}
      - name: background_sides
        data_type: bigint
        description: "Sides of the plume, 0 to 2, that have a background of CO."
      - {name: wind_speed_m_s, data_type: double, description: Mean wind speed.}
      - {name: ground_speed_m_s, data_type: double, description: Mean ground speed.}
      - name: crossing_angle_deg
        data_type: double
        description: "Angle between track and wind, 0 to 90. The fluxes assume 90."
      - {name: smoke_age_s, data_type: double, description: Mean time since emission.}
      - name: smoke_age_method
        data_type: varchar
        description: "file, or advection (distance from the fire over wind speed)."
      - {name: emitted_at_utc, data_type: timestamp, description: The middle of the transect less the smoke age.}
      - {name: excess_co_ppb, data_type: double, description: Mean CO above background.}
      - {name: excess_co2_ppb, data_type: double, description: Mean CO2 above background.}
      - {name: excess_carbon_ug_m3, data_type: double, description: "Mean carbon above background, in ambient air."}
      - name: excess_pm_ug_m3
        data_type: double
        description: "Mean submicron particle mass above background, in ambient air."
      - name: missing_species
        data_type: varchar
        description: Species that the sums of carbon and PM lack. Null if none.
      - name: organic_carbon_method
        data_type: varchar
        description: "Origin of the ratio of organic aerosol to its carbon: measured or default."
      - name: mce
        data_type: double
        description: "Modified combustion efficiency: excess CO2 over excess CO2 and CO."
      - {name: co2_factor_g_kg, data_type: double, description: "CO2 per dry fuel, by carbon balance."}
      - {name: co_factor_g_kg, data_type: double, description: "CO per dry fuel, by carbon balance."}
      - {name: ch4_factor_g_kg, data_type: double, description: "CH4 per dry fuel, by carbon balance."}
      - name: pm_factor_g_kg
        data_type: double
        description: "Submicron particle mass per dry fuel, by carbon balance."
      - name: lidar_coverage_fraction
        data_type: double
        description: Share of the samples that have a lidar profile.
      - {name: plume_thickness_m, data_type: double, description: "Mean thickness (Wiggins et al. 2021, Eq. 6)."}
      - name: carbon_flux_kg_s
        data_type: double
        description: Carbon through the transect (Eq. 5). Null without a curtain.
      - name: pm_flux_kg_s
        data_type: double
        description: Particle mass through the transect (Eq. 5). Null without a curtain.
      - {name: mass_extinction_m2_g, data_type: double, description: Dry extinction at 532 nm per particle mass.}
      - name: optical_thickness
        data_type: double
        description: Mean aerosol optical thickness above background (Eq. 9).
      - name: lidar_pm_flux_kg_s
        data_type: double
        description: "Particle mass through the transect from optical thickness: Eq. 8 times fire power."

  - name: rpt_flight_quality
    description: One row per flight, finding and quantity. It counts what was missing, flagged, filled or left out.
    columns:
      - {name: flight, data_type: varchar, description: The file of the flight.}
      - {name: finding, data_type: varchar, description: What was met. See docs/methods/aircraft.md.}
      - name: quantity
        data_type: varchar
        description: "The measurement concerned. Null for whole samples, profiles and transects."
      - {name: unit, data_type: varchar, description: "What is counted: samples, profiles or transects."}
      - {name: occurrences, data_type: bigint, description: How often.}
