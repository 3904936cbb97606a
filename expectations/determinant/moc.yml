cap_is_usual:
  column: moc
  min: 0
  max: 20000
  says: "The Mitigated Offer Cap of {resource} is {moc}, which is unusual."
