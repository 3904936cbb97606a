agrees_with_ercot:
  never: abs(logical_node_daspp - daspp) > 0.011
  says: "The logical node price of {resource} is {logical_node_daspp}, and ERCOT's is {daspp}. Check train_units."
