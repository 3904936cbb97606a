models:
  - name: floored_curves
    description: "The proxy curves of RUC-committed and switched resources: 6.5.7.3(4)(e)."
    config:
      schema: staging
      meta:
        grain: [resource, sced_timestamp]

unit_tests:
  - name: table_e_i_is_flat_at_the_ruc_floor
    model: floored_curves
    given:
      - input: ref('sced_offers')
        rows:
          - &ruc {paragraph: (e)(i), floored_by: ruc, price_floor: 1500, lsl: 50, hsl: 200, sced_timestamp: "2021-02-15 16:00:00+00"}
      - &no_base {input: ref('extended_curves'), rows: []}
    expect: &flat_at_1500
      rows:
        - {mw: "[0, 200]", price: "[1500, 1500]"}

  - name: table_e_ii_lifts_each_point_to_the_ruc_floor
    model: floored_curves
    given:
      - input: ref('sced_offers')
        rows:
          - {<<: *ruc, paragraph: (e)(ii), offer_mw: "[80, 150]", offer_price: "[20, 2000]"}
          - {<<: *ruc, paragraph: (e)(ii), offer_mw: "[80, 200]", offer_price: "[1600, 2000]"}
      - *no_base
    expect:
      rows:
        - {mw: "[0, 80, 150, 200]", price: "[1500, 1500, 2000, 2000]"}
        - {mw: "[0, 80, 200]", price: "[1600, 1600, 2000]"}

  - name: table_e_iii_is_flat_at_the_ruc_floor
    model: floored_curves
    given:
      - input: ref('sced_offers')
        rows:
          - {<<: *ruc, paragraph: (e)(iii), running_hsl: 120}
      - *no_base
    expect: *flat_at_1500

  - name: table_e_iv_steps_to_the_ruc_floor_at_the_running_hsl
    model: floored_curves
    given:
      - input: ref('sced_offers')
        rows:
          - {<<: *ruc, paragraph: (e)(iv), resource: WITHIN, running_hsl: 112}
          - {<<: *ruc, paragraph: (e)(iv), resource: BEYOND, running_hsl: 160}
      - &bases
        input: ref('extended_curves')
        rows:
          - &base
            resource: WITHIN
            sced_timestamp: "2021-02-15 16:00:00+00"
            mw: "[50, 79, 80, 144, 150, 200]"
            price: "[-250, -249.99, 20, 40, 5000, 5000]"
          - {<<: *base, resource: BEYOND, price: "[-250, -249.99, 20, 40, 45, 45]"}
    expect:
      rows:
        - {mw: "[50, 79, 80, 112, 112, 144, 150, 200]", price: "[-250, -249.99, 20, 30, 1500, 1500, 5000, 5000]"}
        - {mw: "[50, 79, 80, 144, 150, 160, 160, 200]", price: "[-250, -249.99, 20, 40, 45, 45, 1500, 1500]"}

  - name: table_e_v_is_flat_at_the_switchable_floor
    model: floored_curves
    given:
      - input: ref('sced_offers')
        rows:
          - &switch {<<: *ruc, paragraph: (e)(v), floored_by: switch, price_floor: 4500}
      - *no_base
    expect: &flat_at_4500
      rows:
        - {mw: "[0, 200]", price: "[4500, 4500]"}

  - name: table_e_vi_lifts_each_point_to_the_switchable_floor
    model: floored_curves
    given:
      - input: ref('sced_offers')
        rows:
          - {<<: *switch, paragraph: (e)(vi), offer_mw: "[80, 120, 150]", offer_price: "[20, 2000, 6000]"}
      - *no_base
    expect:
      rows:
        - {mw: "[0, 80, 120, 150, 200]", price: "[4500, 4500, 4500, 6000, 6000]"}

  - name: table_e_vii_is_flat_at_the_switchable_floor
    model: floored_curves
    given:
      - input: ref('sced_offers')
        rows:
          - {<<: *switch, paragraph: (e)(vii), running_hsl: 120}
      - *no_base
    expect: *flat_at_4500

  - name: table_e_viii_steps_to_the_switchable_floor_at_the_running_hsl
    model: floored_curves
    given:
      - input: ref('sced_offers')
        rows:
          - {<<: *switch, paragraph: (e)(viii), resource: WITHIN, running_hsl: 112}
          - {<<: *switch, paragraph: (e)(viii), resource: BEYOND, running_hsl: 160}
      - *bases
    expect:
      rows:
        - {mw: "[50, 79, 80, 112, 112, 144, 150, 200]", price: "[-250, -249.99, 20, 30, 4500, 4500, 5000, 5000]"}
        - {mw: "[50, 79, 80, 144, 150, 160, 160, 200]", price: "[-250, -249.99, 20, 40, 45, 45, 4500, 4500]"}

  - name: table_of_the_advance_action_notice_is_flat_whatever_the_offer
    model: floored_curves
    given:
      - input: ref('sced_offers')
        rows:
          - {<<: *switch, paragraph: (e) advance action notice, floored_by: notice, offer_mw: "[80]", offer_price: "[6000]"}
      - *no_base
    expect: *flat_at_4500
