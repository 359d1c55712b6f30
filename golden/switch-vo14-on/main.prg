// With /vo14, a literal with a fraction is a FLOAT that remembers its decimals, except in a DEFINE.
DEFINE RATE := 0.25

FUNCTION Start() AS VOID
    VAR nPrice := 1.500
    ? nPrice:GetType() == TYPEOF(FLOAT), RATE:GetType() == TYPEOF(FLOAT)
    ? 0.1 + 0.2 == 0.3
    ? NTrim(nPrice)
