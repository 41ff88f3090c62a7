overlay: rtm-26-02-51-80
reason: An invented plant test
constants:
  dry_resistance: 5.0
