USING System.Windows.Forms
USING Shop.Desktop

[STAThread];
FUNCTION Start() AS VOID
    Application.EnableVisualStyles()
    Application.Run(TillForm{})
    RETURN
