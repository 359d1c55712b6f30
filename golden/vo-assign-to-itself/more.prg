PARTIAL CLASS Customer
    ASSIGN Street(uValue)
        Street := uValue
END CLASS

CLASS Article
    PROPERTY Price AS INT SET Price := value
END CLASS
