export const HouseView = () => <h1 class="page">My house</h1>;
