fuel_shares_are_percentages:
  blocks: true
  never: >-
    list_sum([rtperfip, rtperfop]) between 0.01 and 1.5 or list_sum([meperfip, meperfop]) between 0.01 and 1.5
  says: "The supplied fuel shares of {resource} add up to about 1, so they look typed as 0 to 1. Type them as 0 to 100."
fuel_shares_add_up:
  never: >-
    abs(list_sum([rtperfip, rtperfop]) - 100) > 0.011 or abs(list_sum([meperfip, meperfop]) - 100) > 0.011
  says: >-
    The supplied fuel shares of {resource} do not add up to 100: RTPERFIP {rtperfip} and RTPERFOP
    {rtperfop}; MEPERFIP {meperfip} and MEPERFOP {meperfop}.
