# The files whose comments the manual includes.

return ["../gap/recognise/identify.gd", "../gap/construct/construct.gd",
        "../gap/maps/maps.gd", "../gap/homomorphisms/homomorphisms.gd",
        "../gap/library/library.gd", "../gap/metacyclic/metacyclic.gd"];
