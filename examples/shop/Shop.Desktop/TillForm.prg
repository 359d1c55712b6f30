USING System.Windows.Forms

BEGIN NAMESPACE Shop.Desktop

PARTIAL CLASS TillForm INHERIT Form
    PRIVATE nServed AS INT

    CONSTRUCTOR()
        SELF:InitializeComponent()
        RETURN

    PRIVATE METHOD nextButton_Click(sender AS OBJECT, e AS EventArgs) AS VOID
        SELF:nServed += 1
        SELF:Text := "Customers served: " + SELF:nServed:ToString()
        RETURN

END CLASS

END NAMESPACE
