global using DenseMatrix = MathNet.Numerics.LinearAlgebra.Matrix<System.Numerics.Complex>;
global using RealMatrix = MathNet.Numerics.LinearAlgebra.Matrix<double>;
