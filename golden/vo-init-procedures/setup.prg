PROCEDURE Second() _INIT2
    Trace("init 2")
