"""Problems with a `goal`: the extensions of Silva, Alvelos and Valério de Carvalho, section 3."""
