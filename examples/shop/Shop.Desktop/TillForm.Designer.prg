BEGIN NAMESPACE Shop.Desktop

PARTIAL CLASS TillForm
    PRIVATE nextButton AS System.Windows.Forms.Button

    #region Designer code
    PRIVATE METHOD InitializeComponent() AS VOID STRICT
        VAR resources := System.ComponentModel.ComponentResourceManager{typeof(TillForm)}
        SELF:nextButton := System.Windows.Forms.Button{}
        SELF:SuspendLayout()
        //
        // nextButton
        //
        SELF:nextButton:Location := System.Drawing.Point{24, 24}
        SELF:nextButton:Size := System.Drawing.Size{160, 32}
        SELF:nextButton:Text := resources:GetString("nextButton.Text")
        SELF:nextButton:Click += System.EventHandler{SELF, @nextButton_Click()}
        //
        // TillForm
        //
        SELF:ClientSize := System.Drawing.Size{320, 80}
        SELF:Controls:Add(SELF:nextButton)
        SELF:Text := "Till"
        SELF:ResumeLayout(FALSE)
        RETURN
    #endregion

END CLASS

END NAMESPACE
