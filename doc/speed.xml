<Chapter Label="speed"><Heading>Speed</Heading><Section Label="crossover"><Heading>x</Heading></Section></Chapter>
