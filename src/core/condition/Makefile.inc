# Condition numbers of one order.
