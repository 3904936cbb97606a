# The published tables and their columns. A release may add to this list, and never take from it.
audit.checks: operating_day stage table_name check_name is_blocking is_passed failing_rows
audit.days: operating_day status fingerprint run_id settled_at
audit.determinant_comparison: operating_day interval_start hour_ending is_repeated_hour determinant resource charge step is_daily ercot_value source_file source_row shadow_value is_different
audit.files: source_file source_id status table_name row_count first_day last_day message source_row path sha256 bytes arrived_at
audit.findings: operating_day severity stage table_name check_name message resource source_file source_row failing_rows
audit.ledger_changes: operating_day version published_at charge qse resource settlement_point interval_start hour_ending is_repeated_hour earlier_amount amount earlier_basis basis change
audit.ledger_history: operating_day interval_start hour_ending is_repeated_hour charge qse resource settlement_point amount basis notes version published_at
audit.ledger_versions: operating_day version published_at run_id source_files rules
audit.reconciliation: operating_day interval_start hour_ending is_repeated_hour charge qse resource settlement_point statement_type dispute_deadline account_id ercot_amount earlier_ercot_amount shadow_amount status basis notes source_file source_row difference is_disputable first_different_determinant
audit.runs: run_id published_at first_day last_day days_published days_blocked catalog_revision formulas_version
audit.statements: operating_day qse account_id market statement_type statement_date source_file statement_id revised_at is_extract is_whole_statement issued_on dispute_deadline
charges.daepamt: operating_day interval_start hour_ending is_repeated_hour qse settlement_point awarded_mw daspp amount basis notes
charges.daepamtqsetot: operating_day interval_start hour_ending is_repeated_hour qse members unsettled_members settled_amount amount basis notes
charges.daesamt: operating_day interval_start hour_ending is_repeated_hour qse settlement_point awarded_mw daspp amount basis notes
charges.daesamtqsetot: operating_day interval_start hour_ending is_repeated_hour qse members unsettled_members settled_amount amount basis notes
charges.damwamt: operating_day interval_start hour_ending is_repeated_hour qse resource settlement_point period_start shortfall daesr period_daesr amount amount_at_most basis notes
charges.damwamtqsetot: operating_day interval_start hour_ending is_repeated_hour qse members unsettled_members settled_amount amount basis notes
charges.damwrmrrev: operating_day interval_start hour_ending is_repeated_hour qse resource settlement_point period_start shortfall daesr period_daesr amount amount_at_most basis notes
charges.damwrmrrevqsetot: operating_day interval_start hour_ending is_repeated_hour qse members unsettled_members settled_amount amount basis notes
charges.dapcecroamt: operating_day interval_start hour_ending is_repeated_hour qse service has_resource awarded_mw mcpc amount basis notes
charges.dapcnsoamt: operating_day interval_start hour_ending is_repeated_hour qse service has_resource awarded_mw mcpc amount basis notes
charges.dapcrdoamt: operating_day interval_start hour_ending is_repeated_hour qse service has_resource awarded_mw mcpc amount basis notes
charges.dapcrroamt: operating_day interval_start hour_ending is_repeated_hour qse service has_resource awarded_mw mcpc amount basis notes
charges.dapcruoamt: operating_day interval_start hour_ending is_repeated_hour qse service has_resource awarded_mw mcpc amount basis notes
charges.ledger: operating_day interval_start hour_ending is_repeated_hour charge qse resource settlement_point amount basis notes
charges.pcecramt: operating_day interval_start hour_ending is_repeated_hour qse service has_resource awarded_mw mcpc amount basis notes
charges.pcnsamt: operating_day interval_start hour_ending is_repeated_hour qse service has_resource awarded_mw mcpc amount basis notes
charges.pcrdamt: operating_day interval_start hour_ending is_repeated_hour qse service has_resource awarded_mw mcpc amount basis notes
charges.pcrramt: operating_day interval_start hour_ending is_repeated_hour qse service has_resource awarded_mw mcpc amount basis notes
charges.pcruamt: operating_day interval_start hour_ending is_repeated_hour qse service has_resource awarded_mw mcpc amount basis notes
charges.ruccbamt: operating_day interval_start hour_ending is_repeated_hour qse resource settlement_point ruchr rucg rucmerev rucexrr rucexrqc rucacrev amount basis notes
charges.ruccbamtqsetot: operating_day interval_start hour_ending is_repeated_hour qse members unsettled_members settled_amount amount basis notes
charges.rucdcamt: operating_day interval_start hour_ending is_repeated_hour qse resource settlement_point commitment_start supr avoided_loss ncdchr amount basis notes
charges.rucdcamtqsetot: operating_day interval_start hour_ending is_repeated_hour qse members unsettled_members settled_amount amount basis notes
charges.rucmwamt: operating_day interval_start hour_ending is_repeated_hour qse resource settlement_point ruchr rucg rucmerev rucexrr rucexrqc amount basis notes
charges.rucmwamtqsetot: operating_day interval_start hour_ending is_repeated_hour qse members unsettled_members settled_amount amount basis notes
charges.swmwamt: operating_day interval_start hour_ending is_repeated_hour qse resource settlement_point is_eligible swcg swrtrev swihr amount basis notes
charges.swmwamtqsetot: operating_day interval_start hour_ending is_repeated_hour qse members unsettled_members settled_amount amount basis notes
determinants.ancillary_awards: operating_day interval_start hour_ending is_repeated_hour qse resource has_resource service awarded_mw mcpc source_file source_row mcpc_notes
determinants.approved_costs: operating_day resource effective_from start_fuel_hot start_fuel_intermediate start_fuel_cold ramp_mwh gaspersu oilpersu sfpersu ahr_lsl gasperme oilperme sfperme gasperol oilperol sfperol fa has_standard_om ppa_reference source_file source_row approved_on voms_hot voms_intermediate voms_cold om vomlsl is_ppa is_lapsed om_notes
determinants.capacity_factor: operating_day train window_start window_end metered_mwh metered_intervals capacity_mw coverage_percent capacity_factor basis notes
determinants.cfmlt: operating_day resource train capacity_factor coverage_percent cfmlt basis notes
determinants.daaiec: operating_day interval_start hour_ending is_repeated_hour resource train daesr dalsl offer_mw offer_price rteocost from_mw curve_area daaiec basis notes
determinants.daasrev: operating_day interval_start hour_ending is_repeated_hour resource train period_start daasrev basis notes
determinants.daccgrwf: operating_day resource unit settlement_point hrl configuration_hrl daccgrwf source_file source_row basis notes
determinants.daerev: operating_day interval_start hour_ending is_repeated_hour resource train period_start settlement_point daspp daesr daerev basis notes
determinants.daesr: operating_day interval_start hour_ending is_repeated_hour resource train qse settlement_point daesr dalsl dameo dasuo_hot dasuo_intermediate dasuo_cold source_file source_row is_committed is_self_committed period_start period_end basis notes
determinants.dam_hourly_costs: operating_day interval_start hour_ending is_repeated_hour resource train period_start dameo mecap dalsl daesr daaiec is_offline hourly_cost basis notes
determinants.dam_shortfall: operating_day resource period_start damgcost daerev daasrev period_daesr shortfall shortfall_at_most basis notes
determinants.dam_start_costs: operating_day interval_start hour_ending is_repeated_hour train period_start resource resource_before hour_before event start_type is_paid dasuo dasuo_before start_cost start_cost_at_most is_defaulted basis notes
determinants.damgcost: operating_day resource period_start start_cost transition_cost hourly_cost damgcost damgcost_at_most basis notes
determinants.daspp: operating_day interval_start hour_ending is_repeated_hour settlement_point daspp source_file source_row price_spread basis notes
determinants.dasuo: operating_day interval_start hour_ending is_repeated_hour resource start_type offered sucap dasuo basis notes
determinants.derived_rtspp: operating_day interval_start hour_ending is_repeated_hour settlement_point first_run last_run mean_lmp mean_adders derived_rtspp basis notes
determinants.fa: operating_day resource fa basis notes
determinants.filing_duties: operating_day resource duty triggered_on due_on lapses_on duty_status
determinants.fip: operating_day fip fop priced_on fip_notes fop_notes source_file source_row basis notes
determinants.fprc: operating_day interval_start hour_ending is_repeated_hour resource gas_share oil_share solid_share fip fop sfp fa wafp fprc basis notes
determinants.fuel_mixes: operating_day resource purpose gas_share oil_share solid_share fip fop sfp mix basis notes
determinants.gihr: operating_day resource commercial_operation_date gihr basis notes
determinants.heat_rate_curves: operating_day resource ihr_mw ihr_points ahr_mw ahr_points source_file source_row
determinants.logical_node_daspp: operating_day interval_start hour_ending is_repeated_hour resource settlement_point node_prices logical_node_daspp daspp basis notes
determinants.lost_revenue: operating_day interval_start hour_ending is_repeated_hour resource rtlpx rtspp lost_revenue source_file source_row basis notes
determinants.lsl: operating_day interval_start hour_ending is_repeated_hour resource lsl hsl source_file source_row basis notes
determinants.mcpc: operating_day interval_start hour_ending is_repeated_hour service mcpc source_file source_row basis notes
determinants.mean_fip: operating_day prices source_file mean_fip basis notes
determinants.mecap: operating_day interval_start hour_ending is_repeated_hour resource cost_source minimum_energy_cost rcgmec mecap basis notes
determinants.mepr: operating_day interval_start hour_ending is_repeated_hour hour_start resource meo mecap source_file source_row mepr basis notes
determinants.moc: operating_day interval_start hour_ending is_repeated_hour resource mw moc_method gihr fip wafp ihr fprc om multiplier moc basis notes
determinants.opc: operating_day resource opc basis notes
determinants.quick_start_om: operating_day interval_start hour_ending is_repeated_hour resource hsl lsl run_hours voms_cold start_fuel_cold mean_fip fa start_cost ihr_rise quick_start_om basis notes
determinants.rcgmec: operating_day interval_start hour_ending is_repeated_hour resource category minimum_energy_heat_rate fuel_price rcgmec basis notes
determinants.rcgsc: operating_day interval_start hour_ending is_repeated_hour resource start_type category startup_cost quantity rcgsc basis notes
determinants.rteocost: operating_day interval_start hour_ending is_repeated_hour resource category cost_cap_heat_rate fuel_price rteocost basis notes
determinants.rtlpx: operating_day interval_start hour_ending is_repeated_hour resource direction baseline_start baseline_rtmg rtmg rtlpx source_file source_row basis notes
determinants.rtmg: operating_day interval_start hour_ending is_repeated_hour resource rtmg source_file source_row basis notes
determinants.rtspp: operating_day interval_start hour_ending is_repeated_hour settlement_point rtspp source_file source_row basis notes
determinants.ruc_hours: operating_day interval_start hour_ending is_repeated_hour train resource moved_up_from resource_before is_continued block_start block_end instructed_until committed_by source_file source_row hour_notes
determinants.ruc_intervals: operating_day interval_start hour_ending is_repeated_hour hour_start train role commitment_start resource moved_up_from settlement_point rtmg rtspp l l_before mepr mepr_before rteocost other_revenue minimum_energy_cost minimum_energy_revenue excess_revenue avoided_loss cost_notes revenue_notes excess_notes avoided_loss_notes
determinants.ruc_start_costs: operating_day interval_start hour_ending is_repeated_hour train commitment_start event resource other_resource start_type is_paid supr other_supr start_cost basis notes
determinants.rucacrev: operating_day resource minimum_energy_revenue excess_revenue rucacrev basis notes
determinants.rucexrqc: operating_day resource clawback_margin rucexrqc basis notes
determinants.rucexrr: operating_day resource excess_revenue rucexrr basis notes
determinants.rucg: operating_day resource start_cost minimum_energy_cost rucg basis notes
determinants.rucmerev: operating_day resource rucmerev basis notes
determinants.standard_om: operating_day resource om_category voms_hot voms_intermediate voms_cold om basis notes
determinants.start_terms: operating_day train kind commitment_start commitment_end resource hours_offline is_offline_time_known start_type is_type_defaulted is_eligible is_eligibility_defaulted is_start_possible reason source_file source_row type_notes eligibility_notes basis notes
determinants.sucap: operating_day interval_start hour_ending is_repeated_hour resource start_type market cost_source startup_cost rcgsc agrratio sucap basis notes
determinants.supr: operating_day interval_start hour_ending is_repeated_hour start_type resource suo sucap source_file source_row supr basis notes
determinants.swac: operating_day resource swfc sweic swasic swmwdc swfipc swac basis notes
determinants.swcap: operating_day fip swcap rtswcap voll basis notes
determinants.swcg: operating_day resource swsuc swmec swoc swac swpslr swcg basis notes
determinants.swihr: operating_day resource swihr basis notes
determinants.switch_intervals: operating_day interval_start hour_ending is_repeated_hour hour_start train resource settlement_point rtmg rtspp l ahr pahr aeng minimum_energy_rate operating_rate avoided_rate other_payments minimum_energy_cost operating_cost avoided_cost reserve_revenue revenue cost_notes operating_cost_notes avoided_cost_notes revenue_notes
determinants.switch_starts: operating_day resource configuration from_resource start_time commitment_start hour_start start_type is_eligible swsf startup_cost startup_cost_before start_cost transition_cost transition_notes basis notes
determinants.switch_terms: operating_day train resource from_resource start_time end_time commitment_start is_first_day is_last_day reason is_eligible source_file source_row
determinants.swmec: operating_day resource swmec basis notes
determinants.swoc: operating_day resource operating_cost opc swoc basis notes
determinants.swpslr: operating_day resource lost_revenue fip fa sfc swpslr basis notes
determinants.swrtrev: operating_day resource revenue swrtrev basis notes
determinants.swsf: operating_day resource start_time end_time returned_at source_file source_row swsf basis notes
determinants.swsuc: operating_day resource start_cost adjswsuc swsuc basis notes
determinants.verifiable_minimum_energy_cost: operating_day resource ahr_lsl voxr mix vomlsl ppa_cap minimum_energy_cost basis notes
determinants.verifiable_startup_cost: operating_day interval_start hour_ending is_repeated_hour resource start_type market start_fuel voxr dafcrs ramp_fuel mix voms ppa_cap startup_cost basis notes
determinants.voxr: operating_day resource fa mean_fip voxr basis notes
determinants.wafp: operating_day interval_start hour_ending is_repeated_hour resource submitted_price threshold_price volume_mmbtu burn_mmbtu dropped_because wafp calculation_due_on documents_due_on basis notes
market.advance_action_notices: notice_start notice_end source_file source_row source_id
market.ancillary_responsibilities: operating_day interval_start hour_ending is_repeated_hour qse ancillary_type responsibility_mw source_file source_row source_id
market.billed_amounts: operating_day interval_start hour_ending is_repeated_hour charge amount qse account_id resource settlement_point market statement_type statement_date statement_id is_whole_statement source_file source_row source_id
market.constraints: operating_day sced_timestamp hour_ending is_repeated_hour constraint_name contingency_name shadow_price max_shadow_price limit_mw flow_mw cct_status source_file source_row source_id
market.cop: operating_day interval_start hour_ending is_repeated_hour qse resource status hsl lsl hel lel ru_mw rd_mw rr_mw rr_pfr_mw rr_ffr_mw rr_ufr_mw ns_mw ecr_mw source_file source_row source_id
market.cost_notices: resource notice_date submitted_on source_file source_row source_id
market.dam_ancillary_only_awards: operating_day interval_start hour_ending is_repeated_hour qse ancillary_type offer_id awarded_mw mcpc source_file source_row source_id
market.dam_bid_awards: operating_day interval_start hour_ending is_repeated_hour qse settlement_point bid_id awarded_mw daspp source_file source_row source_id
market.dam_loads: operating_day interval_start hour_ending is_repeated_hour qse resource mpc lpc ru_mw ru_mcpc rd_mw rd_mcpc rr_mw rr_pfr_mw rr_ffr_mw rr_ufr_mw rr_mcpc ecr_sd_mw ecr_md_mw ecr_mcpc ns_mw ns_mcpc source_file source_row source_id
market.dam_mcpc: operating_day interval_start hour_ending is_repeated_hour ancillary_type mcpc revised_at source_file source_row source_id
market.dam_offer_awards: operating_day interval_start hour_ending is_repeated_hour qse settlement_point offer_id awarded_mw daspp source_file source_row source_id
market.dam_prices: operating_day interval_start hour_ending is_repeated_hour settlement_point daspp revised_at source_file source_row source_id
market.dam_resources: operating_day interval_start hour_ending is_repeated_hour qse dme resource category offer_mw offer_price dasuo_hot dasuo_intermediate dasuo_cold dameo hsl dalsl status daesr settlement_point daspp ru_mw ru_mcpc rd_mw rd_mcpc rr_mw rr_pfr_mw rr_ffr_mw rr_ufr_mw rr_mcpc ecr_sd_mw ecr_md_mw ecr_mcpc ns_mw ns_mcpc source_file source_row source_id
market.designations: constraint_name contingency_name effective_from effective_to is_competitive source_file source_row source_id
market.determinants: operating_day interval_start hour_ending is_repeated_hour determinant value grain qse resource settlement_point start_type sced_timestamp constraint_name contingency_name source_file source_row source_id
market.extract_headers: determinant_id qse resource_id point_id start_type revised_at extract_name header_id source_file source_row source_id
market.extract_intervals: operating_day start_time seconds interval_count amounts statement_id revised_at extract_name header_id source_file source_row source_id
market.extract_names: kind id name revised_at source_file source_row source_id
market.extract_values: operating_day interval_start hour_ending is_repeated_hour extract_name header_id determinant qse resource settlement_point start_type grain value is_named statement_id revised_at source_file source_row
market.fuel_prices: operating_day fip fop source_file source_row source_id
market.fuel_purchases: operating_day interval_start hour_ending is_repeated_hour resource price volume_mmbtu burn_mmbtu submitted_at source_file source_row source_id
market.heat_rates: resource effective_from mw ihr ahr source_file source_row source_id
market.holidays: holiday holiday_name source_file source_row source_id
market.instructions: resource kind start_time end_time from_resource is_opted_out is_shutdown_scheduled is_complied_with has_timely_dispute source_file source_row source_id
market.interval_adders: operating_day interval_start hour_ending is_repeated_hour rtrsvpor rtrsvpoff rtrdp rtrdpa source_file source_row source_id
market.lambdas: operating_day sced_timestamp hour_ending is_repeated_hour system_lambda uncapped_system_lambda source_file source_row source_id
market.lmps: operating_day sced_timestamp hour_ending is_repeated_hour settlement_point lmp source_file source_row source_id
market.load_bids: operating_day interval_start hour_ending is_repeated_hour resource mw price lpc mpc source_file source_row source_id
market.metered_energy: operating_day interval_start hour_ending is_repeated_hour resource rtmg source_file source_row source_id
market.metered_months: month resource metered_mwh metered_intervals highest_hsl source_files
market.offer_curves: operating_day interval_start hour_ending is_repeated_hour resource curve mw price source_file source_row source_id
market.qses: qse account_id source_file source_row source_id
market.resource_days: operating_day resource train qse category settlement_point commercial_operation_date capacity_mw seasonal_rating_mw combustion_turbines steam_turbines hot_to_intermediate_hours intermediate_to_cold_hours hrl lrl split_group has_approved_costs is_rmr is_contracted is_switchable is_quick_start is_qualifying_facility is_aeroderivative minimum_up_hours mean_run_hours source_file source_row dme is_registered is_listed is_storage om_category
market.resources: resource effective_from category qse dme settlement_point train commercial_operation_date capacity_mw seasonal_rating_mw combustion_turbines steam_turbines hot_to_intermediate_hours intermediate_to_cold_hours hrl lrl split_group has_approved_costs is_rmr is_contracted is_switchable is_quick_start is_qualifying_facility is_aeroderivative minimum_up_hours mean_run_hours source_file source_row source_id
market.rt_prices: operating_day interval_start hour_ending is_repeated_hour settlement_point is_energy_weighted rtspp revised_at source_file source_row source_id
market.rules: name value effective_from source_file source_row source_id
market.run_adders: operating_day sced_timestamp hour_ending is_repeated_hour system_lambda rtorpa rtordpa rtrdpa source_file source_row source_id
market.sced_resources: operating_day sced_timestamp hour_ending is_repeated_hour qse dme resource category status output_schedule hsl lsl hdl ldl base_point telemetered_mw suo_hot suo_intermediate suo_cold meo proxy_extension offer_mw offer_price sced1_mw sced1_price sced2_mw sced2_price source_file source_row source_id
market.starts: resource start_time start_type is_eligible source_file source_row source_id
market.supplied: operating_day interval_start hour_ending is_repeated_hour determinant holder start_type value is_contested source_file source_row
market.switches: resource direction shutdown_start breaker_close shutdown_end source_file source_row source_id
market.train_units: resource unit settlement_point hrl is_steam_turbine source_file source_row source_id
market.verifiable_costs: resource effective_from start_fuel_hot start_fuel_intermediate start_fuel_cold voms_hot voms_intermediate voms_cold ramp_mwh gaspersu oilpersu sfpersu ahr_lsl gasperme oilperme sfperme vomlsl gasperol oilperol sfperol om fa approved_on has_standard_om is_ppa ppa_reference source_file source_row source_id
rulebook.ancillary_types: ancillary_type service
rulebook.business_holidays: holiday holiday_name
rulebook.categories: category description cost_cap_price cost_cap_heat_rate is_capped_at_swcap mitigated_offer_floor is_combined_cycle is_storage source
rulebook.cfmlt_bands: from_percent cfmlt source
rulebook.charge_steps: charge step determinant is_daily
rulebook.charge_types: charge market qse_total paid_by description
rulebook.dated_rules: name value effective_from effective_to date_status source
rulebook.determinant_catalogue: determinant description unit given_by keyed_by lowest highest is_by_start_type
rulebook.generic_caps: generic_caps category startup_cost startup_cost_per startup_cost_under_5_hours minimum_energy_price minimum_energy_heat_rate source
rulebook.resource_statuses: status
rulebook.rule_names: name choices description
rulebook.rules_in_force: operating_day name value effective_from date_status source
rulebook.shipped_holidays: holiday holiday_name
rulebook.shipped_rules: name value effective_from effective_to date_status source
rulebook.standard_om_rates: standard_om category voms_cold voms_intermediate voms_hot om startup_cost_per source
sced.constraint_tests: operating_day sced_timestamp constraint_name contingency_name cct_status source_file source_row has_shift_factors is_tested largest_import_sf eci has_pivotal_dme failed_earlier decided_by is_competitive basis notes
sced.curve_agreement: operating_day step rule curves curves_without_range curves_agreeing percent_agreeing mean_gap largest_gap largest_gaps
sced.dme_shares: operating_day sced_timestamp constraint_name contingency_name dme effective_capacity import_capacity share limit_mw flow_without_mw is_pivotal basis notes
sced.mitigated_resources: operating_day sced_timestamp resource mitigated_since constraint_name reason basis notes
sced.proxy_bids: operating_day interval_start hour_ending is_repeated_hour resource lpc mpc source_file source_row rule is_proxy mw price basis notes
sced.proxy_curves: operating_day sced_timestamp resource status lsl hsl rule offer_mw offer_price mw price is_proxy source_file source_row basis notes
sced.resolved_status: operating_day interval_start hour_ending is_repeated_hour resource train has_plan planned_status telemetered_status status resolved_by source_file source_row
sced.rmr_constraint_values: operating_day sced_timestamp resource constraint_name contingency_name unloading_sf lambda1 max_shadow_price highest_value adder basis notes
sced.rmr_moc: operating_day sced_timestamp resource lambda1 adder moc basis notes
sced.shift_factors: operating_day sced_timestamp constraint_name contingency_name resource sf is_stated_pivotal source_file source_row dme category is_rmr is_contracted status is_online hsl lsl base_point
sced.step2_curves: operating_day sced_timestamp resource is_mitigated is_capped reference_lmp price_floor moc_mw moc_price mw price basis notes
