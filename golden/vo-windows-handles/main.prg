// _GetInst() is the handle of the assembly that calls it. In 32 bits a DWORD becomes a handle bit for bit.
GLOBAL hResources := _GetInst() AS IntPtr

CLASS Dialog
    EXPORT hOwn := _GetInst() AS IntPtr
    ACCESS Instance AS IntPtr
        RETURN _GetInst()
END CLASS

FUNCTION Start() AS VOID
    LOCAL dwTopmost := 0xFFFFFFFF AS DWORD
    LOCAL hTopmost := dwTopmost AS IntPtr
    LOCAL hInvalid := 0xFFFFFFFF AS IntPtr
    ? hResources == _GetInst(), Dialog{}:hOwn == Dialog{}:Instance
    ? hTopmost:ToInt64(), hInvalid == hTopmost
