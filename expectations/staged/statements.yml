account_is_known:
  never: qse is null
  says: "The statement for account {account_id} has no QSE, so nothing of ours is set against it. Add a qses file."
